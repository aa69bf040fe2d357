import type { ComponentChildren, JSX } from 'preact';

/** A row of the form. Its controls name themselves to a screen reader. */
export function Field({ label, children }: { label?: string; children: ComponentChildren }): JSX.Element {
  return (
    <>
      <span class="quiet" aria-hidden>
        {label}
      </span>
      <div class="export-controls">{children}</div>
    </>
  );
}
