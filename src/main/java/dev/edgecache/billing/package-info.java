/** Adds the payments of many periods up to invoices that clear exactly. */
@NullMarked
package dev.edgecache.billing;

import org.jspecify.annotations.NullMarked;
