/** What the title of a column says about it. */
import { fold } from '../sheets/names';

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
const ORDINAL = new RegExp(`\\b(?:(\\d+)(?: (?:st|nd|rd|th))?|(${ORDINALS.join('|')}))\\b`);

const WHO =
  'student|pupil|person|people|participant|applicant|candidate|employee|staff|worker|member|user|' +
  'agent|item|resident|child|schuler|eleve|etudiant|alumno|estudiante';
const LABEL = 'names?|id|no|nr|number|username|nom|nombre|nome|naam|matrikelnummer';
const WHAT =
  'project|option|course|class|module|task|job|shift|room|office|topic|team|group|place|slot|' +
  'school|teacher|supervisor|machine|workshop|session|code|title|projekt|projet|proyecto|kurs';
const CHOICE =
  'choices?|pref(erence)?s?|picks?|wish(es)?|wahl|wunsch|choix|v(oe|œ)ux?|keuze|voorkeur|' +
  'preferencia|preferenza|scelta|escolha|eleccion|志望|志愿';

const RESERVE = '^(reserve|backup|fallback|alternative)( choice| #)?$';

const WORDS = {
  /** The names of the items, wherever the column is. */
  who: `^((your|full) )*((${WHO})s?( ?(${LABEL}))?|${LABEL})$`,
  /** Names of any kind. */
  what: `^(${WHAT})(e?s)?( ?(${LABEL}|code|title))?$`,
  givenName: '^((first|given) ?name|forename|vorname|prenom)$',
  familyName: '^((last|family) ?name|surname|nachname)$',
  choice: `(${CHOICE})( |$)|^(rank|priority) #$|^#$|${RESERVE}`,
  reserve: RESERVE,
  onlyChoice: `^((${CHOICE})|#|# (${CHOICE})|(${CHOICE}|rank|priority) #)$`,
  when: '^(timestamp|(start|completion|last modified) time|date|zeitstempel|horodateur)$',
  /** A number that is about the item, and is no cost. */
  figure: '^(total|sum|grade|gpa|average|mean|rank|age|year)$',
  remark: '^(e ?mail( address)?|marks?|score|notes?|remarks?|comments?|phone|gender)$',
  total: '^((grand )?totals?|sum|summe|gesamt)$',
  price: '\\b(price|penalty|over|overflow|overtime|extra|excess|cost|preis|prix|precio)\\b',
  minimum: '\\b(min|minimum|minimo|lower|least|mindest\\w*)\\b',
  capacity:
    '\\b(cap|capacit\\w+|capacidad\\w*|kapazitat|max\\w*|upper|most|limit|quota|size|places|seats|' +
    'slots|spots|spaces|vacancies|platze|plazas)\\b',
  group:
    '\\b(group\\w*|gruppe|grupo|parent|within|part of|supervisor|advis[eo]r|lecturer|department)\\b',
};

type Meaning = keyof typeof WORDS;

const PATTERNS = new Map(Object.entries(WORDS).map(([key, words]) => [key, new RegExp(words)]));
/** Of the characters of a title that are looked at. */
const READ = 200;

/** In lower case and without accents or punctuation: `Preference_1` is `preference 1`. */
function wordsOf(title: string): string {
  return fold(title.slice(0, READ).replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\d]+|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ')
    .trim();
}

export function means(title: string, ...meanings: Meaning[]): boolean {
  if (title === '') return false;
  const words = wordsOf(title);
  // A bare number is no ordinal: it may as well be the name of an option.
  const forms = /^\d+$/.test(words) ? [words] : [words, words.replace(ORDINAL, '#')];
  return meanings.some((meaning) => forms.some((form) => PATTERNS.get(meaning)?.test(form)));
}

/** `2nd choice` is the number 2 of the series `# choice`. */
export function placeInSeries(title: string): { series: string; number: number } | undefined {
  const words = wordsOf(title);
  const found = ORDINAL.exec(words);
  if (!found) return undefined;
  const number = found[1] ? Number(found[1]) : ORDINALS.indexOf(found[2]) + 1;
  return { series: words.replace(ORDINAL, '#'), number };
}
