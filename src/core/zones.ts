// As much of zone.js as we use.

export interface Zone {
  runGuarded<T>(action: () => T): T;
  run<T>(action: () => T): T;
}

export interface Zones {
  current: Zone;
}
