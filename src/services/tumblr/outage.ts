/** Since when Tumblr's calls have been failing without a success in between. */
export class Outage {
  private since?: number;
  /** Apart, because reads go on working while posting is switched off. */
  private writesSince?: number;

  /** Notes that a call which started at this time has failed, and tells since when calls of its kind have. */
  noteFailure(startedAt: number, isRead: boolean): number {
    this.since ??= startedAt;
    if (isRead) return this.since;
    this.writesSince ??= startedAt;
    return Math.min(this.since, this.writesSince);
  }

  /** Notes that calls of this kind work. */
  end(isRead: boolean): void {
    this.since = undefined;
    if (!isRead) this.writesSince = undefined;
  }
}
