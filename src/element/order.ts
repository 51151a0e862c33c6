/** `Node.DOCUMENT_POSITION_FOLLOWING`, which a minifier cannot shorten. */
export const follows = 4;
