import { canUseApt, installWithApt } from './apt';
import { hasPythonPackages } from './python';

if (!hasPythonPackages() && canUseApt) installWithApt(['python3-pandas', 'python3-sklearn']);
