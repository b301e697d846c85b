import { expect, test } from 'vitest';
import { SiteWait } from '../../../src/services/website/wait.js';

function waitOf(seconds) {
  const clock = { time: 0 };
  const io = { now: () => clock.time, sleep: async (pause) => void (clock.time += pause), log: { info() {} } };
  return { wait: new SiteWait(seconds, io), clock };
}

test('all the waits of a run share its time', async () => {
  const { wait, clock } = waitOf(30);
  await wait.until(async () => 'a page');
  await wait.until(async () => 'a picture');
  expect(clock.time).toBe(30_000);
});

test('a wait goes on to its end when another, at the same time, has ended', async () => {
  const { wait, clock } = waitOf(30);
  await Promise.all([wait.until(async () => undefined), wait.until(async () => 'a picture')]);
  expect({ waited: clock.time, timeForReply: wait.timeForReply() }).toEqual({ waited: 30_000, timeForReply: 3000 });
});
