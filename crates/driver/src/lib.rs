//! The module graph, the cache and linking.
