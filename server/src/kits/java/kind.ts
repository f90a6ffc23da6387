export * from '../../braces/java-family/kind.js';
