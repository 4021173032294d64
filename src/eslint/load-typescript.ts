// In the bundle, every import of `typescript` leads here.
import { loadTypeScript } from './installed-tools';

// A copy, because each member of the original stands behind a getter, which slows every rule.
export default { ...loadTypeScript() };
