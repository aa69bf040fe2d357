// npm run fuzz:arrays [-- SECONDS [FIRST_SEED]] feeds damaged source code to the array parser and to guessing.
import { seeded } from '../support/build';
import { checkText, mutatedText } from './texts';

/** A few texts have runs this long, which show up work that grows faster than the text. */
const LONG_RUN = 60_000;
const SLOWEST_CPU_MS = 3000;

async function main() {
  const [seconds = 60, first = 0] = process.argv.slice(2).map(Number);
  const end = Date.now() + 1000 * seconds;
  let [seed, faults] = [first, 0];
  for (; Date.now() < end; seed++) {
    const input = mutatedText(seeded(seed), seed % 100 === 1 ? LONG_RUN : undefined);
    const before = process.cpuUsage();
    try {
      await checkText(input, { guesses: seed % 20 === 1 });
      const milliseconds = process.cpuUsage(before).user / 1000;
      if (milliseconds > SLOWEST_CPU_MS)
        throw new Error(`${input.text.length} characters took ${milliseconds} ms.`);
    } catch (error) {
      faults++;
      console.error(`Seed ${seed}:`, error);
    }
  }
  console.log(`${seed - first} texts, ${faults} faults`);
  process.exitCode = faults > 0 ? 1 : 0;
}

void main();
