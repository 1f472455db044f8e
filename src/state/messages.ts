export const CHAPTER_MESSAGE = {
  text: 'ifsf jt tpnf tbnqmf ufyu',
  plain: 'here is some sample text',
};

/** What a first visit opens on. It is long enough for words to emerge one by one. */
export const OPENING_MESSAGE = {
  text: 'Knrq pnr vli vwqmttz twvpro, pnr xtwcurga amk pnmp pnrz nmo urrq kmtdwqi mtlqi pnr gwoir mtt clgqwqi.',
  plain:
    'When the fog finally lifted, the climbers saw that they had been walking along the ridge all morning.',
};
