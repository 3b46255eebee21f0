export interface FetchInit {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  headers: Record<string, string>;
  body?: string;
  cache: 'no-cache';
  credentials: 'omit';
  redirect: 'follow' | 'manual';
}

export interface FetchResponse {
  /** 0 for a redirect that a browser was told not to follow. */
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
