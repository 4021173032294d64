import noBrokenMixinChain from './no-broken-mixin-chain';
import noCircularExtends from './no-circular-extends';
import noForeignThis from './no-foreign-this';
import noHiddenMemberAccess from './no-hidden-member-access';
import noIncompatibleConstructor from './no-incompatible-constructor';
import noIncompatibleOverride from './no-incompatible-override';
import noInheritedStaticMutation from './no-inherited-static-mutation';
import noMisspelledOverride from './no-misspelled-override';
import noOrphanOverride from './no-orphan-override';
import noOverrideFinal from './no-override-final';
import noPinnedPrototype from './no-pinned-prototype';
import noShadowedMember from './no-shadowed-member';
import noSkippedSuper from './no-skipped-super';
import noUnknownBase from './no-unknown-base';
import noUselessOverride from './no-useless-override';
import noVirtualCallInConstructor from './no-virtual-call-in-constructor';
import preferCompositionOverDeletion from './prefer-composition-over-deletion';
import preferContractTags from './prefer-contract-tags';
import preferPolymorphicNew from './prefer-polymorphic-new';
import requireImplementation from './require-implementation';
import requireOverrideTag from './require-override-tag';
import requireSuperInit from './require-super-init';
import validContractTags from './valid-contract-tags';
import validSuperCall from './valid-super-call';

export const rules = {
  'no-broken-mixin-chain': noBrokenMixinChain,
  'no-circular-extends': noCircularExtends,
  'no-foreign-this': noForeignThis,
  'no-hidden-member-access': noHiddenMemberAccess,
  'no-incompatible-constructor': noIncompatibleConstructor,
  'no-incompatible-override': noIncompatibleOverride,
  'no-inherited-static-mutation': noInheritedStaticMutation,
  'no-misspelled-override': noMisspelledOverride,
  'no-orphan-override': noOrphanOverride,
  'no-override-final': noOverrideFinal,
  'no-pinned-prototype': noPinnedPrototype,
  'no-shadowed-member': noShadowedMember,
  'no-skipped-super': noSkippedSuper,
  'no-unknown-base': noUnknownBase,
  'no-useless-override': noUselessOverride,
  'no-virtual-call-in-constructor': noVirtualCallInConstructor,
  'prefer-composition-over-deletion': preferCompositionOverDeletion,
  'prefer-contract-tags': preferContractTags,
  'prefer-polymorphic-new': preferPolymorphicNew,
  'require-implementation': requireImplementation,
  'require-override-tag': requireOverrideTag,
  'require-super-init': requireSuperInit,
  'valid-contract-tags': validContractTags,
  'valid-super-call': validSuperCall,
};
