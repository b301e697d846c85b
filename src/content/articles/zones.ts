import { DAY } from '../../base/time.js';
import type { WrittenDate } from './dates.js';

/** Intl also takes `PST` and, in newer versions of Node, `+08:00`; the generators do not. */
const ZONE_NAME = /^([A-Z]\w*\/.+|[A-Z][a-z]{3,}|UTC|GMT|[CEMW]ET|[EHM]ST|[CEMP]ST\d[CEMP]DT|PRC|RO[CK]|GB|NZ)$/;
const formats = new Map<string, Intl.DateTimeFormat | undefined>();

function formatFor(timeZone: string): Intl.DateTimeFormat | undefined {
  if (!formats.has(timeZone) && ZONE_NAME.test(timeZone)) {
    try {
      formats.set(timeZone, new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' }));
    } catch {
      formats.set(timeZone, undefined);
    }
  }
  return formats.get(timeZone);
}

export const isZone = (zone: string): boolean => formatFor(zone) !== undefined;

/** Milliseconds east of UTC. No zone, or an unknown one, is UTC. */
export function offsetAt(instant: number, zone: string | undefined): number {
  const text = zone ? formatFor(zone)?.format(instant) : undefined;
  const [, sign, hours, minutes] = /GMT([+-])(\d\d):(\d\d)/.exec(text ?? '') ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000 : 0;
}

/** The moment that a written date stands for. A date without an offset of its own is taken to be in `zone`. */
export function instantOf({ wall, offset }: WrittenDate, zone?: string): number {
  if (offset !== undefined) return wall - offset;
  const offsetDayBefore = offsetAt(wall - DAY, zone);
  const offsetThen = offsetAt(wall - offsetDayBefore, zone);
  if (offsetThen === offsetDayBefore) return wall - offsetThen;
  // The clocks have just changed. A time that they skipped keeps the offset from before the change.
  const wasSkipped = offsetAt(wall - offsetThen, zone) !== offsetThen;
  return wall - (wasSkipped ? offsetDayBefore : offsetThen);
}
