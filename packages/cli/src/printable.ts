/** Text from a database or a file must not steer the terminal, so control characters become blanks. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');
