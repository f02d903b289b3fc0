import type { Basis, Inspector, Rule } from './rule.js';

/** Passes on only the rules that hold whatever replaces the stand-ins. */
export function apartFrom(standIns: readonly Basis[], inspector: Inspector): Inspector {
  if (standIns.length === 0) return inspector;
  const applies = ({ needs }: Pick<Rule<unknown>, 'needs'>): boolean =>
    !needs.some((basis) => standIns.includes(basis));
  return {
    atLeast(rule, ...figures) {
      if (applies(rule)) inspector.atLeast(rule, ...figures);
    },
    atMost(rule, ...figures) {
      if (applies(rule)) inspector.atMost(rule, ...figures);
    },
    holds(rule, ...figures) {
      if (applies(rule)) inspector.holds(rule, ...figures);
    },
    carries(rule, ...figures) {
      if (applies(rule)) inspector.carries(rule, ...figures);
    },
  };
}
