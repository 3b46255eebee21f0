import { hostContract } from '../core/features/hosts/contract';
import { useRealGitea } from './real-gitea';

hostContract(useRealGitea());
