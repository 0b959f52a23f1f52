import { TypeService } from "./service.ts";

export interface Request {
  readonly id: number;
  readonly method: keyof TypeService;
  readonly args: unknown[];
}

export interface Reply {
  readonly id: number;
  readonly result?: unknown;
  readonly error?: string;
}

const service = new TypeService();

self.onmessage = ({ data: { id, method, args } }: MessageEvent<Request>): void => {
  try {
    self.postMessage({ id, result: Reflect.apply(service[method], service, args) } satisfies Reply);
  } catch (error) {
    self.postMessage({ id, error: String(error) } satisfies Reply);
  }
};
