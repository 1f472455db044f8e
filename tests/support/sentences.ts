/** Written for these tests. */
export const SENTENCES = {
  es: 'mañana vamos a visitar a mi abuela y después comeremos todos juntos en el jardín que hay detrás de su casa nueva',
  fr: "nous avons marché toute la journée au bord de l'eau avant de trouver une petite maison où passer la nuit",
  de: 'meine schwester fährt jeden morgen mit dem fahrrad über die große brücke, weil der bus immer zu spät kommt',
  it: "mio fratello ha comprato una vecchia casa vicino al mare perché vuole passare l'estate con tutta la famiglia",
  pt: 'a minha irmã não gosta de viajar de avião, por isso sempre passamos as férias numa pequena cidade perto do mar',
  nl: 'mijn broer fietst elke ochtend naar zijn werk omdat de trein bijna nooit op tijd is en hij graag buiten wil zijn',
};
