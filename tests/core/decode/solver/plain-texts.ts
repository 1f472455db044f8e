// Written for the accuracy test. No model is trained on them, and no parameter is fitted to them.

const linesOf = (text: string) => text.trim().split(/\n\s*/);

export const ENGLISH = linesOf(`
  The ferry was late again, so we bought two cups of soup and watched the gulls fight over a crust.
  My uncle keeps his best screwdriver in the kitchen drawer and denies that he has ever used it.
  Nobody on the committee could remember who had promised to bring the folding chairs.
  A fox crossed the school playground at noon, quite calmly, as if it had an appointment.
  Leave the dough under a damp cloth until it has doubled, then knock the air out of it.
  The museum has lent its oldest map to a library in the north for the whole of next winter.
  She learned to swim in a flooded quarry and has never trusted a heated pool.
  If the engine coughs twice and stops, check the fuel line before you blame the battery.
  Our neighbours painted their front door yellow while we were away on holiday.
  The judge asked the witness to speak more slowly and to keep her hands away from the microphone.
  Three hundred sheep blocked the only road into the village for most of the afternoon.
  He wrote the address on the back of his hand, and then it began to rain.
  Most of the apples fell in a single night of wind, long before they were ripe.
  The orchestra tuned up in the car park because somebody had lost the key to the hall.
  Walk past the broken fountain, count nine paving stones and look behind the drainpipe.
  I would have answered sooner, but your letter had slipped down behind the radiator.
  Prices at the market drop sharply in the last hour, when the traders want to go home.
  The nurse on the night shift was teaching herself chess from a book with no cover.
  Every spring the river moves a little closer to the old railway bridge.
  You can tell that a storm is coming when the cattle gather in one corner of the field.
  Grandmother hid her savings in a biscuit tin and labelled it spare buttons.
  The new software does everything that the old one did, only with more waiting.
  After the final whistle the goalkeeper sat down in the mud and laughed.
  They measured the room twice and still ordered a carpet that was too short.
  A thin layer of ice had formed on the bucket by the time we finished breakfast.
  Please do not feed the horses, however politely they may ask.
  The young lawyer read the contract aloud until she found the missing comma.
  It took four of us to carry the piano upstairs and only one to say that it looked better below.
  Bees will travel several miles for clover if nothing nearer is in flower.
  The captain ordered the crew to lower the small boat and row quietly toward the island.
  Why does the bus always arrive just after I have decided to walk?
  His first novel sold eleven copies, and his mother swears that she bought only six.
  We followed the fence downhill through wet grass until the lights of the farm appeared.
  The recipe calls for a pinch of ginger, though half a spoonful does no harm.
  Engineers closed the tunnel on Friday after water was seen dripping from the roof.
  An owl has moved into the church tower, and the pigeons have taken the hint.
  Bring a warm jacket, a pencil and enough change for the journey back.
  The children built a dam across the stream and were amazed when it actually worked.
  Few people notice that the station clock has been seven minutes fast for years.
  When the power failed, the whole street came outside to look at the stars.
`);

/** Without spaces, the narrowest search misses these, and only a wider one reads them. */
export const HARD = [
  'My uncle keeps his best screwdriver in the',
  'had promised to bring the folding chairs.',
];

export const FOREIGN = {
  es: linesOf(`
    El panadero de la esquina cierra los lunes porque ese día lleva a su padre al mercado del puerto.
    Cuando llegamos al pueblo ya no quedaba nadie en la plaza y tuvimos que dormir en el coche.
  `),
  fr: linesOf(`
    Le facteur a laissé le colis chez la voisine, qui ne rentre jamais avant la fin de la semaine.
    Il faudra réparer le toit de la grange avant que les premières pluies ne gâtent tout le foin.
  `),
  de: linesOf(`
    Der alte Nachbar stellt jeden Abend eine Schale Milch vor das Tor, obwohl er keine Katze hat.
    Wir haben den letzten Zug verpasst und mussten die halbe Nacht auf einer kalten Bank warten.
  `),
  it: linesOf(`
    La maestra ha portato i bambini a vedere le barche che tornavano nel porto prima del temporale.
    Nessuno sapeva dove fosse finita la chiave della cantina, e il vino rimase al buio per anni.
  `),
  pt: linesOf(`
    O meu vizinho plantou duas laranjeiras no quintal e agora oferece fruta a toda a gente da rua.
    Quando a chuva parou, os pescadores voltaram para a praia e puxaram as redes com muito cuidado.
  `),
  nl: linesOf(`
    De bakker op de hoek geeft de kinderen altijd een koekje als ze met hun moeder meekomen.
    Toen de brug eindelijk weer dicht was, stond er een lange rij fietsers in de regen te wachten.
  `),
};
