import { LOADERS } from '../bmp/loaders';
import { PROGRAM } from './output';

export const JSON_OPTION = ['--json', 'print JSON, for programs'] as const;
export const FORCE_OPTION = ['-f, --force', 'replace the output if it exists'] as const;

export const examples = (...commands: string[]): string =>
  ['', 'Examples:', ...commands.map((command) => `  ${PROGRAM} ${command}`)].join('\n');

export function listing(
  title: string,
  items: readonly (readonly [name: string, description: string])[],
): string {
  const width = Math.max(...items.map(([name]) => name.length));
  return [
    '',
    `${title}:`,
    ...items.map(([name, description]) => `  ${name.padEnd(width)}  ${description}`),
  ].join('\n');
}

export const loaderListing = (): string =>
  listing(
    'Loaders',
    LOADERS.map(({ id, name, version }) => [id, `${name} (${version})`]),
  );
