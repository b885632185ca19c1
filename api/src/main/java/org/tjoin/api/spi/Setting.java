package org.tjoin.api.spi;

/**
 * A key of a provider's table in the configuration.
 *
 * @param key lower-case letters, digits and hyphens
 * @param defaultValue the value when none is configured
 * @param description one line for the list of providers
 */
public record Setting(String key, String defaultValue, String description) {}
