import { range, sum } from '../../arrays';
import { createRandom, randomNormal } from '../../random';
import { along, dot, times, type Vector } from '../../vectors';

interface Person {
  gender: string;
  height: number;
  weight: number;
}

const GROUP_SIZE = 5_000;
/** The moments of the chapter's data, in inches and pounds. They alone decide a ridge fit. */
const GROUPS = [
  {
    gender: 'Female',
    means: [63.70877360342507, 135.86009300746835],
    variances: [7.269947493670128, 361.854281404399],
    covariance: 43.57640416460329,
  },
  {
    gender: 'Male',
    means: [69.02634590621741, 187.0206206581932],
    variances: [8.198843252520465, 391.2940740160851],
    covariance: 48.87964899179646,
  },
];

/** Mean 0 and sample variance 1, exactly. */
function standardized(values: Vector): Vector {
  const mean = sum(values) / values.length;
  const centred = values.map((value) => value - mean);
  return times(Math.sqrt((values.length - 1) / dot(centred, centred)), centred);
}

/** Simulated people, rescaled to have the chapter's means and covariances exactly. */
export const simulatePeople = (): Person[] =>
  GROUPS.flatMap(({ gender, means, variances, covariance }) => {
    const random = createRandom(7, gender);
    const [first, second] = [0, 1].map(() =>
      standardized(range(GROUP_SIZE).map(() => randomNormal(random))),
    );
    const unrelated = standardized(along(second, -dot(first, second) / dot(first, first), first));
    const shared = covariance / Math.sqrt(variances[0]);
    const own = Math.sqrt(variances[1] - shared ** 2);
    return first.map((z, i) => ({
      gender,
      height: means[0] + Math.sqrt(variances[0]) * z,
      weight: means[1] + shared * z + own * unrelated[i],
    }));
  });
