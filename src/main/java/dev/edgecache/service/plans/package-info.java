/** The life of a plan over HTTP: submitting, waiting, watching, stopping. {@code work} runs it, {@code store} keeps it. */
@NullMarked
package dev.edgecache.service.plans;

import org.jspecify.annotations.NullMarked;
