import type { JSX } from 'preact';
import { Icon } from '../ui/controls';

/** Stands where a picture cannot be shown. */
export function Failure({ message }: { message: string }): JSX.Element {
  return (
    <div class="failure" role="alert">
      <Icon name="error" />
      <p>{message}</p>
    </div>
  );
}
