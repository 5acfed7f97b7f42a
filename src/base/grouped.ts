/** Writes a count with thousands separators. Intl would take longer to load than most files take to read. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
