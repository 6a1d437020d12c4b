const PREFIX = "kraft-grader:";

/** Stands in where the browser refuses storage, as some do for a local file. */
const memory = new Map<string, unknown>();

export function recall<T>(key: string, otherwise: T): T {
  try {
    return (memory.get(key) as T) ?? JSON.parse(localStorage.getItem(PREFIX + key) ?? "null") ?? otherwise;
  } catch {
    return otherwise;
  }
}

export function remember<T>(key: string, value: T): T {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    memory.delete(key);
  } catch {
    memory.set(key, value);
  }
  return value;
}
