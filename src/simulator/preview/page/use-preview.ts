import { useState } from 'preact/hooks';
import type { Inspection, Layers } from '../layer-protocol';
import type {
  MenuItem,
  Notice,
  PageMessage,
  Panel,
  ServerMessage,
  Table,
} from '../protocol';
import { connect } from './connection';
import { PanelMailbox } from './panel-mailbox';

export interface PreviewState {
  panel?: Panel;
  menu: MenuItem[];
  table?: Table;
  layers?: Layers;
  inspection?: Inspection;
  notice?: Notice;
  /** Why the server can no longer be reached. */
  disconnected?: string;
  mailbox: PanelMailbox;
  send(message: PageMessage): void;
  showNotice(notice: Notice | undefined): void;
}

/** What the server last said, and the way to talk to it. */
export function usePreview(): PreviewState {
  const [panel, setPanel] = useState<Panel>();
  const [menu, setMenu] = useState<MenuItem[]>([]);
  const [table, setTable] = useState<Table>();
  const [layers, setLayers] = useState<Layers>();
  const [inspection, setInspection] = useState<Inspection>();
  const [notice, showNotice] = useState<Notice>();
  const [disconnected, setDisconnected] = useState<string>();
  const [mailbox] = useState(() => new PanelMailbox());
  const [connection] = useState(() => connect(receive, setDisconnected));

  function receive(message: ServerMessage): void {
    switch (message.type) {
      case 'panel':
        return setPanel(message.panel);
      case 'menu':
        return setMenu(message.menu);
      case 'resized':
        return setPanel((shown) => shown && { ...shown, size: message.size });
      case 'plugin':
        return mailbox.post(message.run, message.message);
      case 'table':
        return setTable(message.table);
      case 'layers':
        return setLayers(message.layers);
      case 'inspection':
        return setInspection(message.inspection);
      case 'notice':
        return showNotice(message.notice);
    }
  }

  function send(message: PageMessage): void {
    if (message.type === 'edit') showNotice(undefined);
    connection.send(message);
  }

  return {
    panel,
    menu,
    table,
    layers,
    inspection,
    notice,
    disconnected,
    mailbox,
    send,
    showNotice,
  };
}
