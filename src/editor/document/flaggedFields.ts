// Which header fields the findings are about, and what each should hold.
import { endOf, rangesOverlap } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import type { Diagnosis } from '../../bmp/diagnose';
import { parseFile } from '../../bmp/format';
import type { Field } from '../../bmp/format';
import type { FlaggedField } from '../../protocol';

const fieldsOf = async (source: ByteSource): Promise<Field[]> =>
  (await parseFile(source)).structures.flatMap((structure) => structure.fields());

/** A repair may move to another header version, where biWidth is bV4Width. */
const stemOf = ({ name }: Field): string => name.replace(/^(bi|bc|bV\d)/, '');

export async function flagFields(
  source: ByteSource,
  { findings, readings }: Diagnosis,
): Promise<FlaggedField[]> {
  if (findings.length === 0) return [];
  const written = await fieldsOf(source);
  const meant = readings.length > 0 ? await fieldsOf(readings[0].source) : [];

  const rightValueOf = (field: Field): number | undefined => {
    const isNamesake = (other: Field): boolean => stemOf(other) === stemOf(field);
    // Among the several images of an array, a name does not tell which field is meant.
    const value = written.filter(isNamesake).length === 1 ? meant.find(isNamesake)?.value : undefined;
    return value === null || value === field.value ? undefined : value;
  };

  return written.flatMap((field) => {
    const touching = findings.filter((finding) => rangesOverlap(finding, field));
    if (touching.length === 0) return [];
    const shouldBe = rightValueOf(field);
    // A finding about a whole header accuses only the fields that its repair changes.
    const finding = touching.find(
      (each) => shouldBe !== undefined || (each.offset >= field.offset && endOf(each) <= endOf(field)),
    );
    return finding
      ? [{ offset: field.offset, severity: finding.severity, message: finding.message, shouldBe }]
      : [];
  });
}
