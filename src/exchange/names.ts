import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 100;

/** Makes "Weight (kg/m)", "weight_kg_per_m" and "weightKgPerM" the same. */
export function nameKey(name: string): string {
  return name
    .slice(0, LONGEST_NAME)
    .normalize('NFKC')
    .toLowerCase()
    .replace('1/min', 'rpm')
    .replace(/(?<=\d)[.,](?=\d)/g, 'point')
    .replaceAll('/', 'per')
    .replaceAll('%', 'percent')
    .replaceAll('°', 'deg')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The name that this one is a slip for, or a longer or shorter form of; null if none is near. */
export function likelyName(typed: string, names: readonly string[]): string | null {
  const key = nameKey(typed);
  let likeliest: string | null = null;
  let fewest = Infinity;
  for (const name of names) {
    const known = nameKey(name);
    const edits = distance(key, known);
    const isPart =
      Math.min(key.length, known.length) >= 5 && (known.includes(key) || key.includes(known));
    const isNear = isPart || edits <= Math.ceil(known.length / 4) - Number(known.length < 6);
    if (isNear && edits < fewest) [likeliest, fewest] = [name, edits];
  }
  return likeliest;
}

/** "specificForceNPerMm" and "N/mm" give "specificForce". */
export function withoutUnit(name: string, unit: string): string {
  const key = nameKey(unit);
  return key && name.toLowerCase().endsWith(key) ? name.slice(0, -key.length) : name;
}
