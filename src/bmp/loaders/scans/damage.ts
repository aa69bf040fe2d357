import type { ByteSource, Task } from '../../base';
import { diagnose } from '../../diagnose';
import type { Finding } from '../../diagnose';

/** The errors that make the picture as written another than the one meant. Reads only samples. */
export async function findDamage(source: ByteSource, task: Task): Promise<Finding[]> {
  const { findings, readings } = await diagnose(source, task, { scanPixels: false });
  return readings.at(0)?.altersPicture ? findings.filter(({ severity }) => severity === 'error') : [];
}
