import { createCodec } from '../../message-codec';
import type { PageMessage, ServerMessage } from '../protocol';

export interface Connection {
  send(message: PageMessage): void;
}

/** Connects to the preview server and has it open the plugin. */
export function connect(
  onMessage: (message: ServerMessage) => void,
  onClose: (reason: string) => void,
): Connection {
  const codec = createCodec();
  const socket = new WebSocket(`ws://${location.host}/`);
  const send = (message: PageMessage): void => {
    if (socket.readyState === WebSocket.OPEN)
      socket.send(codec.encode(message));
  };
  socket.onopen = () => send({ type: 'openPlugin' });
  socket.onmessage = ({ data }) =>
    onMessage(codec.decode(data) as ServerMessage);
  socket.onclose = ({ reason }) =>
    onClose(reason || 'The preview server has stopped.');
  return { send };
}
