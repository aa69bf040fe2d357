// Turns a writer's stream of changes into versions worth showing: whole ones, not too often, and always the last.
import { bytesSource, copyOf, Task } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import { parseFile } from '../../bmp/format';

export interface Pace {
  /** Between two looks at a file that is still being written. */
  readonly lookMs: number;
  /** After a version, so that the page can draw it before the next. */
  readonly restMs: number;
  /** A file that stays unfinished and unchanged for this long is as its writer left it. */
  readonly quietMs: Readonly<Record<'part' | 'nothing', number>>;
  /** A slow writer's progress is shown this often. */
  readonly progressMs: number;
}

const PACE: Pace = { lookMs: 10, restMs: 200, quietMs: { part: 300, nothing: 1000 }, progressMs: 2000 };

/** Up to this size a version is copied into memory, where the next write cannot tear it. */
const COPIED_BYTES = 32 * 2 ** 20;

interface Look {
  readonly content: ByteSource | Error;
  readonly holds: 'all' | 'part' | 'nothing';
}

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

async function holdsAllItClaims(source: ByteSource): Promise<boolean> {
  const { dibs, length } = await parseFile(source);
  return (
    dibs.length > 0 &&
    dibs.every(({ obstacle, encoding, pixelLength, stride, height, fileHeader }) =>
      encoding === 'plain'
        ? !obstacle && pixelLength >= stride * height
        : !obstacle && length >= (fileHeader?.values.fileSize ?? 0),
    )
  );
}

const copied = async (source: ByteSource): Promise<ByteSource> =>
  source.length <= COPIED_BYTES ? bytesSource(await copyOf(source, new Task())) : source;

export class Rewrites {
  /** Whether a newer version is on its way. */
  isPending = false;
  private changedAt = 0;
  private isChanged = false;
  private isFollowing = false;
  private isStopped = false;
  private shownLength?: number;

  constructor(
    private readonly open: () => Promise<ByteSource>,
    private readonly onVersion: (content: ByteSource | Error) => void,
    private readonly pace = PACE,
  ) {}

  /** The version to begin with, as it is. */
  first(): Promise<ByteSource> {
    return this.open().then((source) => {
      this.shownLength ??= source.length;
      return source;
    });
  }

  noteChange(): void {
    this.changedAt = Date.now();
    this.isChanged = this.isPending = true;
    if (!this.isFollowing) void this.follow();
  }

  stop(): void {
    this.isStopped = true;
  }

  private async follow(): Promise<void> {
    this.isFollowing = true;
    while (this.isChanged) {
      const look = await this.nextVersion();
      if (!look) return;
      this.isPending = this.isChanged;
      this.onVersion(look.content);
      await sleep(this.pace.restMs);
    }
    this.isFollowing = false;
  }

  private async nextVersion(): Promise<Look | undefined> {
    const { lookMs, quietMs, progressMs } = this.pace;
    const start = Date.now();
    let holds: Look['holds'] = 'all';
    for (;;) {
      const now = Date.now();
      const isDue: boolean =
        holds !== 'all' &&
        (now - this.changedAt >= quietMs[holds] || (holds === 'part' && now - start >= progressMs));
      if (this.isChanged || isDue) {
        const look = await this.look(isDue);
        if (this.isStopped) return undefined;
        if (look.holds === 'all' || (isDue && look.holds === holds)) return look;
        holds = look.holds;
      }
      await sleep(lookMs);
    }
  }

  private async look(takesPart: boolean): Promise<Look> {
    this.isChanged = false;
    try {
      const opened = await this.open();
      if (opened.length === 0) return { content: opened, holds: 'nothing' };
      // A writer with a mistake falls short by the same amount each time.
      const isWhole = opened.length === this.shownLength || (await holdsAllItClaims(opened));
      if (!isWhole && !takesPart) return { content: opened, holds: 'part' };
      const content = await copied(opened);
      this.shownLength = content.length;
      return { content, holds: isWhole ? 'all' : 'part' };
    } catch (error) {
      return { content: error as Error, holds: 'nothing' };
    }
  }
}
