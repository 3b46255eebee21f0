import { contentPolicy, LOADER_URL } from './panel-document';

/** A page that one frame fills. */
export const FRAME_HOLDER = `<style>
html, body, iframe { display: block; width: 100%; height: 100%; margin: 0; border: 0; }
</style>`;

const DENIED = ['camera', 'microphone', 'display-capture', 'clipboard-write'];

function addFrame(
  parent: Document,
  attributes: Record<string, string>,
): Promise<HTMLIFrameElement> {
  const frame = parent.createElement('iframe');
  for (const [name, value] of Object.entries(attributes))
    frame.setAttribute(name, value);
  return new Promise((resolve) => {
    frame.addEventListener('load', () => resolve(frame), { once: true });
    parent.body.append(frame);
  });
}

/**
 * Puts Figma's other two frames into the outer one: one that sets the network
 * policy, and in it the panel's. Gives the panel's window, still the loader,
 * and passes on what that posts to its parent.
 */
export async function nestFrames(
  outer: Document,
  allowedDomains: string[],
  receive: (data: unknown) => void,
): Promise<Window | undefined> {
  const { contentWindow: network } = await addFrame(outer, {
    title: 'Network policy',
    srcdoc: FRAME_HOLDER,
  });
  if (!network) return undefined;
  const policy = network.document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = contentPolicy(allowedDomains);
  network.document.head.append(policy);

  const { contentWindow: panel } = await addFrame(network.document, {
    title: 'Panel',
    name: 'panel',
    sandbox: 'allow-scripts allow-downloads',
    allow: DENIED.map((feature) => `${feature} 'none'`).join('; '),
    src: LOADER_URL,
  });
  network.addEventListener('message', ({ source, data }) => {
    if (source === panel) receive(data);
  });
  return panel ?? undefined;
}
