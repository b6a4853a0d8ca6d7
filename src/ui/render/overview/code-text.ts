import { shortValue } from '../../kit/text.ts';

/** A code keeps about six digits, so a larger number must not look exact. */
export function amountText(amount: number): string {
  return Number.isFinite(amount) && Math.abs(amount) >= 2 ** 20 ? amount.toExponential(2) : shortValue(amount);
}
