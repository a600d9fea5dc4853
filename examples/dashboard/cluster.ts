/** A made-up cluster, in place of the service that a real dashboard would ask. */

export interface Pod {
  name: string;
  team: string;
  service: string;
  state: 'running' | 'starting' | 'failing';
  cpu: number;
}

const SERVICES = [
  ['shop', 'cart'],
  ['shop', 'search'],
  ['data', 'db'],
  ['data', 'queue'],
  ['edge', 'proxy'],
] as const;

export class Cluster {
  pods: Pod[] = [];
  /** Called after each change, with a line for the log if there is news. */
  onChange: (news?: string) => void = () => {};
  #made = 0;
  #seed = 1;

  constructor(size: number) {
    while (this.pods.length < size) this.pods.push({ ...this.#newPod(), state: 'running' });
  }

  /** From 0 to 1, and the same in every run. */
  #random(): number {
    this.#seed = (this.#seed * 48271) % 2147483647;
    return this.#seed / 2147483647;
  }

  #newPod(): Pod {
    const [team, service] = SERVICES[this.#made % SERVICES.length] ?? SERVICES[0];
    const cpu = Math.round(this.#random() * 80);
    return { name: `${service}-${++this.#made}`, team, service, state: 'starting', cpu };
  }

  /** Time passes: loads drift, and now and then a pod is replaced. */
  tick(): void {
    this.pods = this.pods.map((pod) => {
      const cpu = Math.max(0, Math.min(100, pod.cpu + Math.round(this.#random() * 12 - 6)));
      return { ...pod, cpu, state: cpu > 85 ? 'failing' : 'running' };
    });
    const unlucky = this.pods[Math.floor(this.#random() * this.pods.length * 3)];
    if (unlucky) this.replace(unlucky.name);
    else this.onChange();
  }

  replace(name: string): void {
    const fresh = this.#newPod();
    this.pods = [...this.pods.filter((pod) => pod.name !== name), fresh];
    this.onChange(`${fresh.name} replaces ${name}`);
  }
}
