import { createHash } from 'node:crypto';

const UNSAFE =
  /[<>:"/\\|?*%\p{Cc}\p{Cs}]|^[. ]|^(?=(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$))./giu;
const LONGEST_BYTES = 200;

/** A DataWindow's name as the stem of a file name that stays in its folder and is legal on Windows too. */
export function safeFileStem(name: string): string {
  const stem = name.replace(UNSAFE, (found) => `%${found.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
  if (Buffer.byteLength(stem) <= LONGEST_BYTES) return stem;
  return `${[...stem].slice(0, 40).join('')}%${createHash('sha256').update(name).digest('hex').slice(0, 16)}`;
}
