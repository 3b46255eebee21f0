export interface FetchInit {
  method: 'GET' | 'POST' | 'PATCH';
  headers: Record<string, string>;
  body?: string;
  cache: 'no-cache';
}

export interface FetchResponse {
  status: number;
  headers: { get(name: string): string | null };
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** As much of the browser's `fetch` as is used. */
export type Fetch = (url: string, init: FetchInit) => Promise<FetchResponse>;

/** A response that has been read to its end. */
export interface Answer extends Pick<FetchResponse, 'status' | 'headers'> {
  bytes: Uint8Array;
}
