/** A signal that counts how often it is read, and is aborted after `most` looks. */
export class CountingSignal {
  looks = 0;

  constructor(private readonly most = Infinity) {}

  get aborted(): boolean {
    return ++this.looks > this.most;
  }
}
