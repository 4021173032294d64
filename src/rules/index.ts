import noHiddenMemberAccess from './no-hidden-member-access';
import noOverrideFinal from './no-override-final';
import preferCompositionOverDeletion from './prefer-composition-over-deletion';
import requireSuperInit from './require-super-init';

export const rules = {
  'no-hidden-member-access': noHiddenMemberAccess,
  'no-override-final': noOverrideFinal,
  'prefer-composition-over-deletion': preferCompositionOverDeletion,
  'require-super-init': requireSuperInit,
};
