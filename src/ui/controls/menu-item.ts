export interface MenuItem {
  label: string;
  run(): unknown;
  /** Why it cannot be chosen now, in a few words. */
  unavailable?: string;
}
