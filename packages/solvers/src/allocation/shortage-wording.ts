import { abridged, inWords } from '../obstacles/wording';
import type { PlaceLimit, ShortageFacts } from './shortages';

/** Of names in one list. */
const MOST_LISTED = 20;

/** A sentence or two in the user's names. */
export function describeShortage(facts: ShortageFacts): string {
  switch (facts.kind) {
    case 'no-choice':
      return `${listed(facts.items)} chose nothing.`;
    case 'too-few-places':
      return describeCrowd(facts);
    case 'too-few-items':
      return describeGap(facts);
  }
}

function describeCrowd({ items, options, capacities, minimums }: ShortageFacts): string {
  const takes = opening(limits(capacities, 'takes at most'));
  const needs = limits(minimums, 'needs at least');
  if (items.length === 0) return `${takes}, but ${needs}.`;
  const room = total(capacities) - total(minimums);
  const who = items.length === 1 ? items[0] : `These ${items.length}`;
  const places = room <= 0 ? 'no place' : room === 1 ? '1 place' : `${room} places`;
  const among = options.length === 1 ? '' : 'among ';
  const names = items.length === 1 ? '' : `: ${listed(items)}`;
  const crowd = `${who} chose only ${among}${listed(options)}, with ${places} for them${names}.`;
  if (capacities.every(({ kind }) => kind === 'option')) return crowd;
  return `${crowd} ${takes}${minimums.length > 0 ? `, of which ${needs}` : ''}.`;
}

function describeGap({ items, options, capacities, minimums }: ShortageFacts): string {
  const causes = capacities.length > 0 ? [limits(capacities, 'takes at most')] : [];
  if (options.length > 0) {
    const wanted = listed(options, 'or');
    causes.push(
      items.length === 0
        ? `nobody chose ${wanted}`
        : `only ${items.length} chose ${wanted}: ${listed(items)}`,
    );
  }
  return `${opening(limits(minimums, 'needs at least'))}, but ${causes.join(', and ') || 'no option is in it'}.`;
}

function limits(places: readonly PlaceLimit[], verb: string): string {
  return listed(
    places.map(
      ({ kind, name, count }) => `${kind === 'group' ? 'the group ' : ''}${name} ${verb} ${count}`,
    ),
  );
}

/** A user's name keeps its case. */
function opening(text: string): string {
  return text.replace(/^the group /, 'The group ');
}

function total(places: readonly PlaceLimit[]): number {
  return places.reduce((sum, { count }) => sum + count, 0);
}

function listed(names: readonly string[], last = 'and'): string {
  return inWords(abridged(names, MOST_LISTED), last);
}
