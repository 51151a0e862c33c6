/** A keyword as it is compared: in lower case, with no space around it. */
export const normalize = (value: string | null): string => value?.trim().toLowerCase() ?? '';
