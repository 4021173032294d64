import noBrokenMixinChain from './no-broken-mixin-chain';
import noHiddenMemberAccess from './no-hidden-member-access';
import noOverrideFinal from './no-override-final';
import noSkippedSuper from './no-skipped-super';
import noUselessOverride from './no-useless-override';
import noVirtualCallInConstructor from './no-virtual-call-in-constructor';
import preferCompositionOverDeletion from './prefer-composition-over-deletion';
import requireSuperInit from './require-super-init';
import validSuperCall from './valid-super-call';

export const rules = {
  'no-broken-mixin-chain': noBrokenMixinChain,
  'no-hidden-member-access': noHiddenMemberAccess,
  'no-override-final': noOverrideFinal,
  'no-skipped-super': noSkippedSuper,
  'no-useless-override': noUselessOverride,
  'no-virtual-call-in-constructor': noVirtualCallInConstructor,
  'prefer-composition-over-deletion': preferCompositionOverDeletion,
  'require-super-init': requireSuperInit,
  'valid-super-call': validSuperCall,
};
