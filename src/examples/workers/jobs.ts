import { getCurrentWorker, sleep, type ThreadContext } from "cellwork";

/** Pretends to download, and to lose the connection at `failAt` percent. */
export async function download(
  signal: AbortSignal,
  seconds: number,
  failAt?: number,
) {
  const worker = getCurrentWorker(signal);
  for (let percent = 0; percent <= 100; percent += 2) {
    worker.update({ completedSteps: percent, totalSteps: 100 });
    if (percent === failAt) throw new Error("connection lost");
    // Cancelling aborts the signal, which ends this wait and the function.
    await sleep(seconds / 50, signal);
  }
  return "done";
}

/** Runs in a thread, so it can use nothing from outside itself. */
export function countPrimes(thread: ThreadContext, limit: number) {
  let primes = 0;
  for (let n = 2; n <= limit; n++) {
    let divisor = 2;
    while (divisor * divisor <= n && n % divisor !== 0) divisor++;
    if (divisor * divisor > n) primes++;
    if (n % 10_000 === 0)
      thread.update({ completedSteps: n, totalSteps: limit });
  }
  return `${primes} primes`;
}
