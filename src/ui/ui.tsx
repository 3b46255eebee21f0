import { render } from '@create-figma-plugin/ui';

export default render(() => <p>Lockstep</p>);
