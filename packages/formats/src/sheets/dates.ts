/** A workbook stores a date or a time as a number of days, and only its style tells it from a number. */
import { unescapeXml, visitXml } from './xml';

const DAY = 86_400;
/** From the day 0 of each date system to 1970. */
const EPOCH = { 1900: 25_569, 1904: 24_107 };
const LAST_DAY = 2_900_000;
/** Quoted and escaped text, colours and conditions. */
const LITERAL = /"[^"]*"|[\\_*].|\[[^\][]*\]/g;

/** By style: whether it shows a date or a time. */
export function readDateStyles(xml: string, file: string): boolean[] {
  const custom = new Map<number, boolean>();
  const styles: boolean[] = [];
  let isInCellStyles = false;
  visitXml(xml, file, {
    open(tag, attributes) {
      if (tag === 'cellXfs') isInCellStyles = true;
      if (tag !== 'numFmt' && !(tag === 'xf' && isInCellStyles)) return;
      const { numFmtId, formatCode = '' } = attributes();
      const id = Number(numFmtId);
      if (tag === 'xf') styles.push(custom.get(id) ?? isBuiltInDate(id));
      else custom.set(id, /[dhy]/i.test(unescapeXml(formatCode).replace(LITERAL, '')));
    },
    close(tag) {
      if (tag === 'cellXfs') isInCellStyles = false;
    },
  });
  return styles;
}

/** Those from 27 on are of the Chinese, Japanese and Korean editions. */
function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
}

/** `2030-01-31`, `09:30` or both. */
export function dateText(days: number, system: keyof typeof EPOCH): string {
  if (!(days >= 0 && days < LAST_DAY)) return String(days);
  const stamp = new Date(1000 * Math.round((days - EPOCH[system]) * DAY)).toISOString();
  const [date, time] = [stamp.slice(0, 10), stamp.slice(11, 19).replace(/:00$/, '')];
  if (days < 1) return time;
  return time === '00:00' ? date : `${date} ${time}`;
}
