/** What-ifs over HTTP: one more kind of job, about a plan that has succeeded. */
@NullMarked
package dev.edgecache.service.whatifs;

import org.jspecify.annotations.NullMarked;
