import { clamp } from "cellwork";

/** Made-up readings. Replace this file to show real ones. */
export interface Sample {
  requests: number;
  latency: number;
  errors: number;
  cpu: number;
  memory: number;
  disk: number;
}

function drift(value: number, step: number, min: number, max: number) {
  return Math.round(clamp(value + (Math.random() * 2 - 1) * step, min, max));
}

export function nextSample(last: Sample): Sample {
  return {
    requests: drift(last.requests, 70, 100, 999),
    latency: drift(last.latency, 6, 20, 200),
    errors: drift(last.errors, 1, 0, 9),
    cpu: drift(last.cpu, 6, 10, 95),
    memory: drift(last.memory, 2, 30, 90),
    disk: drift(last.disk, 0.6, 60, 95),
  };
}

export function firstSamples(count: number): Sample[] {
  const samples = [
    { requests: 500, latency: 80, errors: 2, cpu: 40, memory: 60, disk: 80 },
  ];
  while (samples.length < count)
    samples.push(nextSample(samples[samples.length - 1]));
  return samples;
}
