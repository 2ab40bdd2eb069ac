/** Unwinds a search whose caller wants it to stop. The search cannot be taken up again. */
export class Interruption extends Error {}

/** About a millisecond. */
const POLL_INTERVAL = 2 ** 17;

/** Counts work in steps of an inner loop. Unlike a clock, it lets methods take turns repeatably. */
export class Meter {
  work = 0;
  private nextPoll = 0;

  constructor(private readonly shouldStop: () => boolean) {}

  /** @throws Interruption */
  poll(): void {
    if (this.work < this.nextPoll) return;
    this.nextPoll = this.work + POLL_INTERVAL;
    if (this.shouldStop()) throw new Interruption();
  }
}
