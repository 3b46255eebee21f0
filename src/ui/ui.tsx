import { render } from '@create-figma-plugin/ui';
import { createClient } from '../core/protocol/client';
import { sandboxChannel } from './sandbox/sandbox-channel';
import { Shell } from './shell/shell';

const channel = sandboxChannel();
const client = createClient(channel);

export default render(() => <Shell channel={channel} client={client} />);
