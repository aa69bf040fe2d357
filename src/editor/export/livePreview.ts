// The preview of one file's export. It follows the file as it is rewritten.
import { Cancelled, messageOf } from '../../bmp/base';
import type { Size, Task } from '../../bmp/base';
import type { Picture } from '../../bmp/decode';
import { previewDisplay } from '../../bmp/write';
import type { Artwork, DisplayChoices } from '../../bmp/write';
import { Rewritten } from '../../protocol';
import type { ExportOutcome } from '../../protocol';
import { stemOf } from '../commands/saveNewFile';
import { artworkOf } from '../commands/shownPicture';
import type { ChosenPicture } from '../commands/shownPicture';
import { BitmapDocument } from '../document/document';
import { nameOf } from '../fileAccess';
import type { FileAccess } from '../fileAccess';

let lastSerial = 0;

export class LivePreview {
  private readonly document: BitmapDocument;
  private artwork?: Promise<Artwork>;
  private latest?: { readonly serial: number; readonly picture?: Picture };

  constructor(
    private readonly chosen: ChosenPicture,
    files: FileAccess,
    onChange: () => void,
  ) {
    this.document = new BitmapDocument(chosen.uri, files);
    this.document.onChange(() => {
      this.artwork = undefined;
      onChange();
    });
  }

  async update(choices: DisplayChoices, task: Task): Promise<ExportOutcome> {
    const { current } = this.document;
    let original: Size | undefined;
    try {
      // Decoding outlives the request, since the next change of the form needs the same picture.
      const artwork = await (this.artwork ??= artworkOf(current, this.chosen, current.lifetime));
      original = { width: artwork.width, height: artwork.height };
      const { summary, picture } = await previewDisplay(
        artwork,
        choices,
        stemOf(nameOf(this.chosen.uri)),
        task,
      );
      await task.pause();
      this.latest = { serial: ++lastSerial, picture };
      return { original, summary, serial: picture && this.latest.serial };
    } catch (error) {
      if (error instanceof Cancelled || error instanceof Rewritten) throw error;
      return { original, failure: messageOf(error) };
    }
  }

  /** A request about an earlier picture is dropped. */
  picture(serial: number): Picture {
    if (this.latest?.serial !== serial || !this.latest.picture) throw new Cancelled('Cancelled.');
    return this.latest.picture;
  }

  dispose(): void {
    this.document.dispose();
  }
}
